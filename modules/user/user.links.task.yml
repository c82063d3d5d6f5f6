entity.user.canonical: { title: View, route_name: entity.user.canonical, base_route: entity.user.canonical }
entity.user.edit_form: { title: Edit, route_name: entity.user.edit_form, base_route: entity.user.canonical }
user.tokens: { title: API tokens, route_name: user.tokens, base_route: entity.user.canonical }
user.login: { title: Log in, route_name: user.login, base_route: user.login }
user.pass: { title: Reset your password, route_name: user.pass, base_route: user.login }
