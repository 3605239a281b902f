// CommonJS, so that the load can be both put off and synchronous, and bundlers can still follow it.
module.exports = () => require('../../dist/vendor/string-width.cjs').default;
