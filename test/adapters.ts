import { getRequestListener } from '@hono/node-server';
import Fastify5 from 'fastify';
import Fastify4 from 'fastify4';
import * as forFastify from 'filevet/fastify';
import * as forHono from 'filevet/hono';
import { Hono } from 'hono';
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import Router from '@koa/router';
import { Body, Controller, HttpCode, Module, Post, Req, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import express5 from 'express';
import express4 from 'express4';
import { isVettedFile, UploadError } from 'filevet';
import * as forExpress from 'filevet/express';
import * as forKoa from 'filevet/koa';
import * as engine from 'filevet/multipart';
import * as forNest from 'filevet/nest';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { listen } from './support.js';

/** What a handler got, with each file's bytes as base64. */
export function echo({ body, file, files }) {
  const shown = (_key, value) => {
    if (!isVettedFile(value)) return value;
    const { buffer = readFileSync(value.path), ...rest } = value;
    return { ...rest, content: buffer.toString('base64') };
  };
  return JSON.parse(JSON.stringify({ body, bodyClass: body?.constructor?.name, file, files }, shown));
}

export const PLATFORMS = {
  Express: () => new ExpressAdapter(),
  Fastify: () => new FastifyAdapter({ forceCloseConnections: true }),
};

export async function startNest(platform, metadata, pipeOptions = { transform: true, whitelist: true }) {
  @Module(metadata)
  class AppModule {}
  const app = await NestFactory.create(AppModule, PLATFORMS[platform](), {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  await app.useGlobalPipes(new ValidationPipe(pipeOptions)).listen(0, '127.0.0.1');
  return { app, url: await app.getUrl(), close: () => app.close() };
}

const onExpress = (express) => (routes) => {
  const app = express().use(express.json());
  for (const [path, mount] of Object.entries(routes))
    app.post(`/${path}`, mount(forExpress.upload), (req, res) => res.json(echo(req)));
  return listen(app.use(forExpress.problemDetails()));
};

const onKoa = (Koa) => (routes) => {
  const router = new Router();
  for (const [path, mount] of Object.entries(routes)) {
    router.post(`/${path}`, mount(forKoa.upload), (ctx) => {
      ctx.body = echo(ctx.request);
    });
  }
  return listen(new Koa().use(forKoa.problemDetails()).use(router.routes()).callback());
};

const onFastify = (Fastify) => async (routes) => {
  const app = Fastify({ forceCloseConnections: true });
  await app.register(forFastify.default);
  for (const [path, mount] of Object.entries(routes))
    app.post(`/${path}`, { preValidation: mount(forFastify.upload) }, ({ upload, body }) => echo({ ...upload, body }));
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), close: () => app.close() };
};

/** The shared routes read `headers` from what their `rules` function is given, which in Hono is the context. */
const honoUpload = ({ rules, ...options } = {}) =>
  forHono.upload({ ...options, ...(rules && { rules: (c, field) => rules(c.req.raw, field) }) });

/** Without Node's request among its bindings, Hono has only the Fetch request, as on the other runtimes. */
const onHono = (hasBindings) => (routes) => {
  const app = new Hono();
  for (const [path, mount] of Object.entries(routes))
    app.post(`/${path}`, mount(honoUpload), (c) => c.json(echo(c.var)));
  const handle = (request, bindings) => app.fetch(request, hasBindings ? bindings : undefined);
  return listen(getRequestListener(handle, { overrideGlobalObjects: false }));
};

const onNest = (platform) => (routes) => {
  const controllers = Object.entries(routes).map(([path, mount]) => {
    @Controller(path)
    class RouteController {
      @Post()
      @HttpCode(200)
      @UseInterceptors(mount(forNest.upload))
      handle(@Req() { file, files }, @Body() body) {
        return echo({ body, file, files });
      }
    }
    return RouteController;
  });
  return startNest(platform, { controllers });
};

const onEngine = (toRequest) => (routes) => {
  const receivers = Object.fromEntries(
    Object.entries(routes).map(([path, mount]) => [`/${path}`, mount(engine.upload)]),
  );
  return listen(async (req, res) => {
    const response = await receivers[req.url](toRequest(req)).then(
      (received) => Response.json(echo(received)),
      (error) =>
        error instanceof UploadError ? engine.problemResponse(error) : new Response(error.stack, { status: 500 }),
    );
    res.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
};

/** Each serves routes, given as { path: (upload) => what to mount }. */
export const ADAPTERS = {
  'Express 5': onExpress(express5),
  'Express 4': onExpress(express4),
  'Koa 3': onKoa(Koa3),
  'Koa 2': onKoa(Koa2),
  'Fastify 5': onFastify(Fastify5),
  'Fastify 4': onFastify(Fastify4),
  'Hono on Node': onHono(true),
  'Hono with a Fetch request': onHono(false),
  'Nest on Express': onNest('Express'),
  'Nest on Fastify': onNest('Fastify'),
  'a Node request': onEngine((req) => req),
  'a Fetch request': onEngine(
    (req) =>
      new Request('http://localhost', {
        method: 'POST',
        headers: req.headers,
        body: Readable.toWeb(req),
        duplex: 'half',
      }),
  ),
};
