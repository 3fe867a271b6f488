import 'reflect-metadata';
import { Controller, Get, Module, Post, Req, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';

type Handler = (request: never, response: never) => unknown;

/** A route's handler and decorators. One that takes two parameters gets the response, and must answer itself. */
export type NestRoute = Handler | [Handler, ...MethodDecorator[]];

/** Makes a Nest application whose controller has these routes. A path may start with `POST `. */
export function createNestApp(
  platform: 'Express' | 'Fastify',
  routes: Record<string, NestRoute>,
  { logger = false as const, providers = [], configure = (_consumer: unknown): void => {} } = {},
) {
  class Routes {}
  for (const [path, route] of Object.entries(routes)) {
    const [handler, ...decorators] = [route].flat() as [Handler, ...MethodDecorator[]];
    const descriptor = { value: (request: never, response: never) => handler(request, response) };
    Object.defineProperty(Routes.prototype, path, descriptor);
    Req()(Routes.prototype, path, 0);
    if (handler.length > 1) Res()(Routes.prototype, path, 1);
    const method = path.startsWith('POST ') ? Post(path.slice(5)) : Get(path);
    for (const decorate of [method, ...decorators]) decorate(Routes.prototype, path, descriptor);
  }
  Controller()(Routes);
  class App {
    configure = configure;
  }
  Module({ controllers: [Routes], providers })(App);
  const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
  return NestFactory.create(App, adapter, { logger, abortOnError: false });
}
