import { decorateController, serve } from './nest.mjs';

const controllers = Array.from({ length: 500 }, (_, section) => {
  class SectionController {
    show(id) {
      return { section, id };
    }
  }
  return decorateController(SectionController, { show: `section-${section}/:id` });
});
await serve({ controllers });
