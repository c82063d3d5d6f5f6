smtp_url: ''
directory: var/mail
