default_language: en
languages: []
accept_language: true
