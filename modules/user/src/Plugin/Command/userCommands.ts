import {
  type Command,
  type CommandInput,
  type CommandOutput,
  type Container,
  didYouMean,
  MortiseError,
} from '@mortise/core';
import type { User } from '../EntityType/User.ts';

const NAME = { '<name>': "The account's name or e-mail address" };
const JSON_OPTION = { '--json': 'Print JSON' };

export abstract class UserCommandBase implements Command {
  static inject = ['service_container'];

  constructor(protected readonly container: Container) {}

  abstract execute(input: CommandInput, output: CommandOutput): Promise<void>;

  protected async findUser(name: unknown): Promise<User> {
    const user = await this.container.get('user.auth').find(String(name));
    if (user) return user;
    throw new MortiseError({
      code: 'USER_NOT_FOUND',
      message: `There is no account "${String(name)}".`,
      hint: 'Check the spelling, or add it with "mortise user:create".',
    });
  }

  protected checkRoles(list: unknown): string[] {
    const known = this.container
      .get('user.roles')
      .assignable()
      .map(({ id }) => id);
    const roles = String(list)
      .split(',')
      .map((role) => role.trim());
    const unknown = roles.find((role) => !known.includes(role));
    if (unknown === undefined) return roles;
    throw new MortiseError({
      code: 'USER_UNKNOWN_ROLE',
      message: `There is no role "${unknown}".`,
      hint: `${didYouMean(unknown, known)}Use one of these roles: ${known.join(', ')}.`,
    });
  }
}

export class CreateCommand extends UserCommandBase {
  static definition = {
    id: 'user:create',
    aliases: ['ucrt'],
    description: 'Add an account. Without a password, it logs in through user:login',
    arguments: { '<name>': 'Its name' },
    options: {
      '--mail <address>': 'Its e-mail address',
      '--password <password>': 'Its password',
      '--role <roles>': 'Its roles, with commas between them',
      ...JSON_OPTION,
    },
  };

  async execute({ name, mail, password, role }: CommandInput, output: CommandOutput): Promise<void> {
    const roles = role === undefined ? [] : this.checkRoles(role);
    const user = await this.container
      .get('entity_type.manager')
      .getStorage('user')
      .create({ name, mail, pass: password, roles })
      .save();
    output.result(user, () => output.line(`Created the account ${user.name}, with the id ${user.id}.`));
  }
}

export class LoginCommand extends UserCommandBase {
  static definition = {
    id: 'user:login',
    aliases: ['uli'],
    description: 'Print a link that logs in once',
    arguments: { '[name]': 'The default is the first administrator, who is created if there is none' },
    options: {
      '--name <name>': 'The name, as Drush takes it',
      '--uri <origin>': 'The default is the base_url of site.yml, or where the site was last served',
      ...JSON_OPTION,
    },
  };

  async execute({ name, uri }: CommandInput, output: CommandOutput): Promise<void> {
    const links = this.container.get('user.login_links');
    const user = name === undefined ? await links.findAdministrator() : await this.findUser(name);
    if (!user.status)
      throw new MortiseError({
        code: 'USER_BLOCKED',
        message: `The account "${user.name}" is blocked.`,
        hint: 'Make it active on its edit page first.',
      });
    const { base_url: base, server } = this.container.get('settings');
    const origin = uri ?? base ?? (await links.lastOrigin()) ?? `http://${server.host}:${server.port}`;
    const url = await links.createAt(String(origin), user);
    output.result({ name: user.name, url }, () => output.line(url));
  }
}

export class RoleAddCommand extends UserCommandBase {
  static definition = {
    id: 'user:role:add',
    aliases: ['urol'],
    description: 'Give an account roles',
    arguments: { '<roles>': 'With commas between them', ...NAME },
  };

  async execute(input: CommandInput, output: CommandOutput): Promise<void> {
    const roles = this.checkRoles(input.roles);
    const user = await this.findUser(input.name);
    output.line(describeRoles(await user.set('roles', [...user.roles, ...roles]).save()));
  }
}

export class RoleRemoveCommand extends UserCommandBase {
  static definition = {
    id: 'user:role:remove',
    aliases: ['urrol'],
    description: 'Take roles from an account',
    arguments: RoleAddCommand.definition.arguments,
  };

  async execute(input: CommandInput, output: CommandOutput): Promise<void> {
    const roles = this.checkRoles(input.roles);
    const user = await this.findUser(input.name);
    output.line(
      describeRoles(
        await user
          .set(
            'roles',
            user.roles.filter((role) => !roles.includes(role)),
          )
          .save(),
      ),
    );
  }
}

export class TokenCommand extends UserCommandBase {
  static definition = {
    id: 'user:token',
    description: 'Print a new API token for an account, or list or revoke its tokens',
    arguments: NAME,
    options: {
      '--label <text>': 'What it is for',
      '--list': 'List them',
      '--revoke <id>': 'Revoke one, by its id or the token itself',
      ...JSON_OPTION,
    },
  };

  async execute({ name, label = '', list, revoke }: CommandInput, output: CommandOutput): Promise<void> {
    const tokens = this.container.get('user.tokens');
    const { id: uid, name: owner } = await this.findUser(name);
    if (list) {
      const rows = (await tokens.list('api', uid)).map(({ id, label: text, createdAt }) => ({
        id,
        label: text,
        created: new Date(createdAt).toISOString(),
      }));
      return output.result(rows, () => (rows.length > 0 ? output.table(rows) : output.line('It has no tokens.')));
    }
    if (typeof revoke === 'string') {
      const id = (await tokens.find('api', revoke))?.id ?? revoke;
      if (await tokens.revoke({ id, uid }))
        return output.result({ revoked: id }, () => output.line('The token has been revoked.'));
      throw new MortiseError({
        code: 'USER_UNKNOWN_TOKEN',
        message: 'The account has no such token.',
        hint: 'Run the command with --list to see the ids of the tokens.',
      });
    }
    const token = await tokens.create('api', uid, { label: String(label) });
    const { id } = (await tokens.find('api', token))!;
    this.container
      .get('logger.factory')
      .get('user')
      .notice('The API token @id for @name was created on the command line.', { id, name: owner });
    output.result({ id, token }, () => output.line(token));
  }
}

function describeRoles({ name, roles }: User): string {
  return `The roles of ${name} are now: ${roles.join(', ') || 'none'}.`;
}
