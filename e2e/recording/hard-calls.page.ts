// In a bundle with lazy chunks, only a dynamic import is sure to run after the compiler has loaded.
import '@angular/compiler';

await import('./hard-calls-app');
