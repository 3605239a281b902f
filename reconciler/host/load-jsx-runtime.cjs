// Before React 18, `import` cannot find this file, and would fail before the version was checked.
module.exports = () => require('react/jsx-runtime');
