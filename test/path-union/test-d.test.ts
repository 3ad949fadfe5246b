import { testTypesIn } from '../support/type-tests.js';

testTypesIn('path-union/');
