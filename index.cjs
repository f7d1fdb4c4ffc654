module.exports = require('commander');
