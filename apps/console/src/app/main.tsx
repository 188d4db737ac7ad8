import '@fontsource-variable/vazirmatn';
import { createRoot } from 'react-dom/client';
import { takeKeyFromAddress } from '../api/key';
import { App } from './app';
import '../styles/base.css';
import '../styles/parts.css';
import '../styles/pages.css';
import '../styles/csv.css';
import '../styles/sending.css';
import '../styles/phone.css';

takeKeyFromAddress();
addEventListener('hashchange', takeKeyFromAddress);

const element = document.getElementById('console');
if (element) createRoot(element).render(<App />);
