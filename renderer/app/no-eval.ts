// Imported first: the content security policy forbids the code that zod would otherwise compile.
import { z } from 'zod';

z.config({ jitless: true });
