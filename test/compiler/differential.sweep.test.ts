import './differential.test';
