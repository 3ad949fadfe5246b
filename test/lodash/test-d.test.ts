import { testTypesIn } from '../support/type-tests.js';

testTypesIn('lodash/');
