// The pictures in docs/pictures, by file name. `npm run pictures` draws them, or those that it is given.
//
//   app     the folder under examples/ whose pages to open
//   url     the page, by default /
//   shows   text that says the page has loaded
//   act     an async function that is given the test driver, to do something before the picture
//   scheme  the terminal's own colours, dark or light
//
// Any other field is an option of `render` in platen/testing. The size is 110 x 30 unless given.

const gallery = (url, shows, more) => ({app: 'gallery', url, shows, ...more});

export const pictures = {
  content: gallery('/', 'Release notes', {
    columns: 120,
    rows: 32,
    act: app => app.press('ctrl+t', 'ctrl+t'),
  }),
  structure: gallery('/structure', 'Separator', {rows: 20}),
  themes: gallery('/themes', 'dracula', {rows: 23}),
};
