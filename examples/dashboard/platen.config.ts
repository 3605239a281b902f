import {defineConfig} from 'platen';

// A monitor is watched for hours without a key being pressed.
export default defineConfig({ssh: {limits: {idleTimeout: Infinity}}});
