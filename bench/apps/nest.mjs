import 'reflect-metadata';
import { Controller, Get, Module, Param, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { hasPermission, NO_SNIFF } from './permissions.mjs';

// Plain JavaScript has no decorator syntax, so these call Nest's decorators as the TypeScript compiler would.

class PermissionGuard {
  canActivate(context) {
    return hasPermission(context.switchToHttp().getRequest().headers, 'access content');
  }
}

/** `routes` has a path for each method, which gets the parameter `id`. */
export function decorateController(type, routes) {
  for (const [method, path] of Object.entries(routes)) {
    Param('id')(type.prototype, method, 0);
    Get(path)(type.prototype, method, Object.getOwnPropertyDescriptor(type.prototype, method));
  }
  UseGuards(PermissionGuard)(type);
  Controller()(type);
  return type;
}

export async function serve(metadata) {
  class AppModule {}
  Module(metadata)(AppModule);
  const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false });
  app
    .getHttpAdapter()
    .getInstance()
    .addHook('onRequest', (_, reply, done) => (reply.header(...NO_SNIFF), done()));
  await app.listen(Number(process.env.PORT), '127.0.0.1');
}
