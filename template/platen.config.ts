import {defineConfig} from 'platen';

export default defineConfig({
  fullscreen: true,
});
