import { testTypesIn } from '../support/type-tests.js';

testTypesIn('select/');
