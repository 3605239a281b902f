import {createElement} from 'react';
import {createEmptyRoot} from './floor-host.js';

createEmptyRoot()(createElement('text'));
process.stdout.write('Hello, world\n');
