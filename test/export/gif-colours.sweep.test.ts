import './gif-colours.test';
