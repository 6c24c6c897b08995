import './small-files.test';
