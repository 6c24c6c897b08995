import './pieces.test';
