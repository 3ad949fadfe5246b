// `require('lodash.get')` returns the function itself, so this entry point does too.
import lodash = require('./lodash.js');

const get: typeof lodash.get & { get: typeof lodash.get; default: typeof lodash.get } =
  Object.assign(lodash.get, { get: lodash.get, default: lodash.get });

export = get;
