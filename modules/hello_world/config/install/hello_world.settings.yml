salutation: Hello, world!
