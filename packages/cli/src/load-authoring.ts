/** Loads the logic behind the development commands. Never import it statically: `serve` must not load it. */
export function loadAuthoring(): Promise<typeof import('@mortise/authoring/internal')> {
  return import('@mortise/authoring/internal');
}
