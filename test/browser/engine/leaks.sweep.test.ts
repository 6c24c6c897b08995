import './leaks.test';
