import './program-file.test';
