import { once } from 'node:events';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { freePorts } from './ports';

/** A way from one loopback port to another that can be cut, as a network can. It runs in this process. */
export class Link {
  private readonly sockets = new Set<Socket>();
  private readonly server: Server = createServer({ noDelay: true }, (near) => this.carry(near));
  private isCut = false;

  private constructor(
    readonly port: number,
    private readonly target: number,
  ) {}

  /** Opens one on a free port. */
  static async to(target: number): Promise<Link> {
    const [port = 0] = await freePorts(1);
    const link = new Link(port, target);
    await once(link.server.listen(port, '127.0.0.1').unref(), 'listening');
    return link;
  }

  /** Nothing passes either way, and neither side is told. New connections are accepted, and hear nothing. */
  cut(): void {
    this.isCut = true;
    for (const socket of this.sockets) socket.pause();
  }

  /** What was held back arrives late, as TCP would deliver it. */
  mend(): void {
    this.isCut = false;
    for (const socket of this.sockets) socket.resume();
  }

  /** Ends every connection. What a cut has held back is lost. */
  dropConnections(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  close(): void {
    this.server.close();
    this.dropConnections();
  }

  private carry(near: Socket): void {
    const far = connect({ port: this.target, host: '127.0.0.1', noDelay: true });
    this.pass(near, far);
    this.pass(far, near);
  }

  private pass(from: Socket, to: Socket): void {
    this.sockets.add(from);
    from.on('data', (bytes) => to.write(bytes));
    from.on('error', () => to.destroy());
    from.on('close', () => {
      this.sockets.delete(from);
      to.end();
    });
    if (this.isCut) from.pause();
  }
}
