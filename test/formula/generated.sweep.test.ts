import './generated.test';
