-- Tables live in calendar, rulebook, market, ops and result. Consumers read report and history.
CREATE SCHEMA calendar;
GO
CREATE SCHEMA rulebook;
GO
CREATE SCHEMA market;
GO
CREATE SCHEMA ops;
GO
CREATE SCHEMA result;
GO
CREATE SCHEMA staging;
GO
CREATE SCHEMA inputs;
GO
CREATE SCHEMA availability;
GO
CREATE SCHEMA refunds;
GO
CREATE SCHEMA dispatch;
GO
CREATE SCHEMA compensation;
GO
CREATE SCHEMA ircr;
GO
CREATE SCHEMA registers;
GO
CREATE SCHEMA runs;
GO
CREATE SCHEMA settle;
GO
CREATE SCHEMA history;
GO
CREATE SCHEMA report;
