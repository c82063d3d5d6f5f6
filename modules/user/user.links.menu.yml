user.page: { title: My account, route_name: user.page, menu_name: account }
user.login: { title: Log in, route_name: user.login, menu_name: account, weight: 10 }
user.logout: { title: Log out, route_name: user.logout, menu_name: account, weight: 10 }
