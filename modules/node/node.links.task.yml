entity.node.canonical: { title: View, route_name: entity.node.canonical, base_route: entity.node.canonical }
entity.node.edit_form: { title: Edit, route_name: entity.node.edit_form, base_route: entity.node.canonical }
entity.node.version_history:
  { title: Revisions, route_name: entity.node.version_history, base_route: entity.node.canonical }
entity.node.delete_form: { title: Delete, route_name: entity.node.delete_form, base_route: entity.node.canonical }
