# The settings that differ between machines. An empty file works; docs/reference/site-yml.md lists every key.
# DATABASE_URL picks the database. Without it, the site uses SQLite under var/.
base_url: '%env(default::BASE_URL)%'
server:
  port: '%env(default::PORT)%'
