import './results.test';
