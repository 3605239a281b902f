// Imported directly, Node would first scan both of its builds, 1.3 MB in all, for their exports.
module.exports = () => ({
  create: require('react-reconciler'),
  react: require('react'),
  scheduler: require('scheduler'),
  modules: require.cache,
});
