/// <reference types="argward/strict" />
