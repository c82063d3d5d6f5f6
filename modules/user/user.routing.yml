user.login:
  path: /user/login
  defaults: { _form: ./src/Form/LoginForm.ts, _title: Log in }
  requirements: { _user_is_logged_in: 'FALSE' }
user.logout:
  path: /user/logout
  defaults: { _controller: ./src/UserController.ts::logOut }
  requirements: { _user_is_logged_in: 'TRUE', _csrf_token: 'TRUE' }
user.pass:
  path: /user/password
  defaults: { _form: ./src/Form/PasswordResetForm.ts, _title: Reset your password }
  requirements: { _user_is_logged_in: 'FALSE', _module_dependencies: mail }
user.reset:
  path: /user/reset/{token}
  methods: [GET, POST]
  defaults: { _controller: ./src/UserController.ts::useLink, _title: Log in }
  requirements: { _access: 'TRUE' }
user.page:
  path: /user
  methods: [GET]
  defaults: { _controller: ./src/UserController.ts::ownPage }
  requirements: { _user_is_logged_in: 'TRUE' }
user.csrf_token:
  path: /session/token
  methods: [GET]
  defaults: { _controller: ./src/UserController.ts::csrfToken }
  requirements: { _user_is_logged_in: 'TRUE' }

entity.user.canonical:
  path: /user/{user}
  methods: [GET]
  defaults: { _entity_view: user }
  requirements: { _entity_access: user.view, user: '\d+' }
entity.user.edit_form:
  path: /user/{user}/edit
  defaults: { _entity_form: user.edit, _title: Edit account }
  requirements: { _entity_access: user.update, user: '\d+' }
entity.user.delete_form:
  path: /user/{user}/delete
  defaults: { _entity_form: user.delete }
  requirements: { _entity_access: user.delete, user: '\d+' }
user.tokens:
  path: /user/{user}/tokens
  defaults: { _form: ./src/Form/TokensForm.ts, _title: API tokens }
  requirements: { _entity_access: user.update, _permission: use api tokens+administer users, user: '\d+' }
