export type {Cell} from './cells.js';
export {type Driver, type DriverOptions, render, type Target} from './driver.js';
export type {SvgOptions} from './svg.js';
