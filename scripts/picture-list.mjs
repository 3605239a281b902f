// The pictures in docs/pictures, by file name. `npm run pictures` draws them, or those that it is given.
//
//   app     the folder under examples/ whose pages to open
//   example a Markdown file whose first example is the page, in place of `app`
//   url     the page, by default /
//   shows   text that says the page has loaded
//   act     an async function that is given the test driver, to do something before the picture
//   scheme  the terminal's own colours, dark or light
//
// Any other field is an option of `render` in platen/testing. The size is 110 x 30 unless given.

const gallery = (url, shows, more) => ({app: 'gallery', url, shows, ...more});

/** Lets the dashboard's charts fill for a while. */
const watch = seconds => () => new Promise(resolve => setTimeout(resolve, seconds * 1000));

export const pictures = {
  tour: {app: 'tour', shows: /frame +\d/, columns: 100, rows: 26},
  // As a visitor sees it, so that no command line of the machine that draws it is published.
  dashboard: {
    app: 'dashboard',
    shows: 'Processes',
    columns: 130,
    rows: 26,
    session: {isRemote: true},
    act: watch(60),
  },
  readme: {
    example: 'README.md',
    shows: 'Steps',
    columns: 52,
    rows: 5,
    act: app => app.press('down', 'space', 'down', 'space'),
  },
  content: gallery('/', 'Release notes', {
    columns: 120,
    rows: 32,
    act: app => app.press('ctrl+t', 'ctrl+t'),
  }),
  structure: gallery('/structure', 'Separator', {rows: 20}),
  'text-entry': gallery('/text-entry', 'TextArea', {
    rows: 19,
    act: app => app.click(/(?<=git s) /),
  }),
  choices: gallery('/choices', 'RadioGroup', {
    rows: 23,
    act: app => app.click('Type to filter').then(() => app.type('lon')),
  }),
  forms: gallery('/forms', 'Sign up', {rows: 19, act: app => app.click('Sign up')}),
  overlays: gallery('/overlays', 'Open a dialog', {
    rows: 20,
    act: app => app.click('Show a toast').then(() => app.click('Open a dialog')),
  }),
  palette: gallery('/overlays', 'Open a dialog', {
    rows: 24,
    async act(app) {
      await app.press('ctrl+k');
      await app.waitFor('/choices');
      await app.type('te');
    },
  }),
  data: gallery('/data', 'Region', {rows: 23, act: app => app.press('s', 's', 's', 'down')}),
  progress: gallery('/progress', 'Spinner', {rows: 21}),
  pictures: gallery('/pictures', 'LineChart', {rows: 37}),
  motion: gallery('/motion', 'useTween', {
    rows: 20,
    act: app => app.waitFor(/linear +█{35,45}[^█].*\n.*\n.*ease-in +█{46}/),
  }),
  chat: {
    app: 'chat',
    shows: 'enter send',
    columns: 100,
    rows: 33,
    async act(app) {
      await app.click('Edit');
      await app.type('Add exponential backoff with jitter,');
      await app.press('ctrl+j');
      await app.type('capped at five seconds.');
    },
  },
  cards: {
    app: 'cards',
    url: '/?seed=461',
    shows: 'Bet 20',
    columns: 100,
    rows: 26,
    async act(app) {
      await app.press('enter');
      await app.waitFor('Split');
      await app.press('p', 'd');
    },
  },
  themes: gallery('/themes', 'dracula', {rows: 23}),
};
