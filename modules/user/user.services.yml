parameters:
  # Seconds that a session lasts without being used.
  user.session_lifetime: 1209600

services:
  current_user:
    class: ./src/CurrentUser.ts
    arguments: ['@request_stack', '@user.roles']
  user.roles:
    class: ./src/Roles.ts
    arguments: ['@config.factory']
  user.permissions:
    class: ./src/Permissions.ts
    arguments: ['@module_handler', '@class_resolver']
    tags: [{ name: event_subscriber }]
  password:
    class: ./src/Passwords.ts
  flood:
    class: ./src/Flood.ts
    arguments: ['@database']
  user.tokens:
    class: ./src/Tokens.ts
    arguments: ['@database']
  user.sessions:
    class: ./src/Sessions.ts
    arguments:
      [
        '@user.tokens',
        '@current_user',
        '@request_stack',
        '@module_handler',
        '@logger.factory',
        '%user.session_lifetime%',
      ]
  user.auth:
    class: ./src/UserAuth.ts
    arguments: ['@entity_type.manager', '@password', '@flood', '@config.factory', '@logger.factory']
  user.login_links:
    class: ./src/LoginLinks.ts
    arguments: ['@user.tokens', '@entity_type.manager', '@url_generator', '@database', '@config.factory', '@state']
    tags: [{ name: event_subscriber }]
  csrf_token:
    class: ./src/CsrfToken.ts
    arguments: ['@user.sessions', '@url_generator']

  user.authentication:
    class: ./src/EventSubscriber/Authentication.ts
    arguments:
      [
        '@user.sessions',
        '@current_user',
        '@user.tokens',
        '@entity_type.manager',
        !service_closure '@csrf_token',
        '@cache_tags.collector',
      ]
    tags: [{ name: event_subscriber }]
  user.role_cleanup:
    class: ./src/EventSubscriber/RoleCleanup.ts
    arguments: ['@entity_type.manager']
    tags: [{ name: event_subscriber }]
  user.access.permission:
    class: ./src/accessChecks.ts#PermissionCheck
    arguments: ['@current_user']
    tags: [{ name: access_check, applies_to: _permission }]
  user.access.role:
    class: ./src/accessChecks.ts#RoleCheck
    arguments: ['@current_user']
    tags: [{ name: access_check, applies_to: _role }]
  user.access.logged_in:
    class: ./src/accessChecks.ts#LoggedInCheck
    arguments: ['@current_user']
    tags: [{ name: access_check, applies_to: _user_is_logged_in }]
  user.access.csrf:
    class: ./src/accessChecks.ts#CsrfCheck
    arguments: [!service_closure '@csrf_token']
    tags: [{ name: access_check, applies_to: _csrf_token }, { name: route_processor_outbound }]
  user.context:
    class: ./src/CurrentUserContext.ts
    arguments: ['@current_user']
    tags: [{ name: context_provider, context: user }]
