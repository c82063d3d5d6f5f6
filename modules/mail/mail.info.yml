name: Mail
type: module
description: Sends mail from the queue, to files or through SMTP.
package: Core
concurrent: true
