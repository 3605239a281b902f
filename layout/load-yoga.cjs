// Loaded on first use, since most screens are laid out without it. scripts/vendor.mjs makes the files.
module.exports = () => ({
  ...require('../dist/vendor/yoga.cjs'),
  binary: require('../dist/vendor/yoga-binary.cjs'),
});
