user.role.*:
  type: object
  additionalProperties: false
  properties:
    label: { type: string }
    weight: { type: number }
    is_admin: { type: boolean, description: Grants every permission. }
    permissions: { type: [array, 'null'], items: { type: string } }
user.settings:
  type: object
  additionalProperties: false
  required: [link_lifetime, flood]
  properties:
    link_lifetime: &positive { type: integer, minimum: 1 }
    flood:
      type: object
      additionalProperties: false
      required: [ip_limit, ip_window, user_limit, user_window]
      properties: { ip_limit: *positive, ip_window: *positive, user_limit: *positive, user_window: *positive }
