/** What things are called. People are told of sockets; `meshplan solve` and `speed` use the plan file's names. */
export interface Terms {
  socket: string;
  gateway: string;
  place: string;
  person: [one: string, many: string];
  noGateway: string;
}

export const PLAIN: Terms = {
  socket: 'socket',
  gateway: 'network cable',
  place: 'place',
  person: ['person', 'people'],
  noGateway: 'No AP is on a network cable.',
};

export const PAPERS: Terms = {
  socket: 'battery point',
  gateway: 'gateway',
  place: 'point',
  person: ['host', 'hosts'],
  noGateway: 'There is no gateway.',
};
