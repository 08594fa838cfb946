-- The operator's invoices, the ledger's accounts, and each month's close.
CREATE SCHEMA books AUTHORIZATION dbo;
GO

CREATE TABLE market.operator_invoice (
    trading_week date NOT NULL,
    participant nvarchar(64) NOT NULL,
    adjustment_number int NOT NULL,
    invoice_date date NOT NULL,
    invoice_amount decimal(18, 2) NOT NULL,
    gst decimal(18, 2) NULL,
    invoice_number nvarchar(400) NULL,
    due_date date NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

CREATE TABLE market.account (
    item nvarchar(64) NOT NULL,
    account nvarchar(400) NOT NULL,
    load_id int NOT NULL,
    source_line int NOT NULL,
    retired_load_id int NULL
);

-- Null, with a paid_date, is all of it.
ALTER TABLE market.invoice_payment ADD amount_paid decimal(18, 2) NULL;

-- A close keeps its own copy of every figure, so that nothing which happens later can change it.
CREATE TABLE ops.month_close (
    close_id int NOT NULL PRIMARY KEY,
    close_month varchar(7) NOT NULL,
    participant nvarchar(64) NOT NULL,
    load_id int NOT NULL, -- the last load and entry of ops.publication that it saw
    entry_id int NOT NULL,
    needs_second_person int NOT NULL,
    drafted_by nvarchar(128) NOT NULL,
    drafted_at datetime2 NOT NULL,
    approved_by nvarchar(128) NULL,
    approved_at datetime2 NULL,
    reason nvarchar(1000) NULL
);

-- What a close recognises of each day and charge: its best amount, less what earlier closes recognised.
CREATE TABLE ops.close_day (
    close_id int NOT NULL,
    trading_date date NOT NULL,
    trading_month varchar(7) NOT NULL,
    trading_week date NOT NULL,
    charge varchar(40) NOT NULL,
    best_amount decimal(18, 2) NOT NULL,
    earlier_amount decimal(18, 2) NOT NULL,
    amount decimal(18, 2) NOT NULL,
    estimated_amount decimal(18, 2) NOT NULL,
    basis varchar(10) NOT NULL,
    source_run_id int NULL,
    has_serious_warnings int NOT NULL
);

-- The journal. An entry is a month's charge, or an invoice, and its postings add to 0. A debit is positive.
CREATE TABLE ops.close_posting (
    close_id int NOT NULL,
    entry_type varchar(10) NOT NULL,
    trading_month varchar(7) NULL,
    charge varchar(40) NULL,
    trading_week date NULL,
    adjustment_number int NULL,
    invoice_number nvarchar(400) NULL,
    item varchar(40) NOT NULL,
    account nvarchar(400) NULL, -- null only in a draft that is about to be refused
    amount decimal(18, 2) NOT NULL
);

CREATE TABLE ops.close_tie_out (
    close_id int NOT NULL,
    trading_week date NOT NULL,
    adjustment_number int NOT NULL,
    part varchar(40) NOT NULL,
    amount decimal(18, 2) NOT NULL
);

CREATE TABLE ops.close_caution (
    close_id int NOT NULL,
    caution varchar(10) NOT NULL,
    trading_week date NOT NULL,
    charge varchar(40) NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    days int NOT NULL
);

-- Working space for a draft. It is empty between drafts.
CREATE TABLE ops.best_amount (
    trading_date date NOT NULL,
    trading_week date NOT NULL,
    charge varchar(40) NOT NULL,
    amount decimal(18, 2) NULL, -- null where there is no estimate
    basis varchar(10) NOT NULL,
    source_run_id int NULL,
    has_serious_warnings int NOT NULL
);
