admin.people: { title: Accounts, route_name: entity.user.collection, base_route: entity.user.collection }
admin.roles: { title: Roles, route_name: admin.roles, base_route: entity.user.collection }
admin.permissions: { title: Permissions, route_name: admin.permissions, base_route: entity.user.collection }

admin.wiring_services: { title: Services, route_name: admin.wiring_services, base_route: admin.wiring_services }
admin.wiring_events: { title: Events, route_name: admin.wiring_events, base_route: admin.wiring_services }
admin.wiring_routes: { title: Routes, route_name: admin.wiring_routes, base_route: admin.wiring_services }
