// Bootstrap does not follow the system's colour scheme by itself.
const dark = matchMedia('(prefers-color-scheme: dark)');
const follow = () => (document.documentElement.dataset.bsTheme = dark.matches ? 'dark' : 'light');

dark.addEventListener('change', follow);
follow();
