export const steps = [
  {href: '/', label: 'Welcome', summary: 'Start here'},
  {href: '/routes', label: 'Routes', summary: 'Files are pages'},
  {href: '/grid', label: 'Grid', summary: 'Twelve columns'},
  {href: '/widgets', label: 'Widgets', summary: 'Forms and tables'},
  {href: '/themes', label: 'Themes', summary: 'Dark and light'},
  {href: '/bytes', label: 'Bytes', summary: 'What a frame costs'},
];

/** The index of the step that a path belongs to. An unknown path belongs to the first. */
export function stepAt(pathname: string): number {
  const top = `/${pathname.split('/')[1]}`;
  return Math.max(
    0,
    steps.findIndex(({href}) => href === top),
  );
}
