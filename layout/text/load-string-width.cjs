// CommonJS, so that the load can be both put off and synchronous, and bundlers can still follow it.
module.exports = () => require('string-width').default;
