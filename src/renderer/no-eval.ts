import { z } from 'zod';

// The page's security policy forbids eval, and zod's probe for it would be logged as a violation.
z.config({ jitless: true });
