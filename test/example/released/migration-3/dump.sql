-- pg_dump of a database that the example of commit 4c695c2 wrote. answers.json has what that code
-- answered from it, and the tokens that it gave out. Never make either again from newer code.
CREATE TYPE public.sale_state AS ENUM (
    'draft',
    'approved',
    'partially_paid',
    'paid',
    'cancelled'
);
CREATE TABLE public.categories (
    id integer NOT NULL,
    name text NOT NULL
);
ALTER TABLE public.categories ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.categories_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.migrations (
    number integer NOT NULL
);
CREATE TABLE public.products (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    price_cents integer NOT NULL,
    category_id integer NOT NULL
);
ALTER TABLE public.products ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.products_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.registrations (
    id uuid NOT NULL,
    step jsonb NOT NULL,
    token_hash text
);
CREATE TABLE public.sale_lines (
    sale_id integer NOT NULL,
    product_id integer NOT NULL,
    quantity integer NOT NULL,
    unit_cents integer NOT NULL
);
CREATE TABLE public.sales (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    owner_id integer NOT NULL,
    state public.sale_state NOT NULL,
    note text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.sales ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sales_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    user_id integer NOT NULL
);
CREATE TABLE public.users (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    email text NOT NULL,
    display_name text NOT NULL,
    bio text,
    website text
);
ALTER TABLE public.users ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.categories OVERRIDING SYSTEM VALUE VALUES
	(1, 'Tea'),
	(2, 'Crockery');
INSERT INTO public.migrations VALUES
	(0),
	(1),
	(2);
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES
	(1, '24a5920a-6337-467d-a241-687d82ee6539', 'Green tea', 650, 1),
	(2, 'f5e880ca-943f-4efa-a8c3-a41c2fb26b27', 'Black tea', 480, 1),
	(3, '21084c9f-2590-417b-bd09-777869a261f4', 'Teapot', 2900, 2),
	(4, 'a7dbc5bd-2973-45ce-928f-20cf13d28b7d', 'Cup', 750, 2);
INSERT INTO public.registrations VALUES
	('4df2722f-d9b7-4897-897d-aeb67eec92f5', '{"id": "4df2722f-d9b7-4897-897d-aeb67eec92f5", "email": "started@example.com", "__typename": "Started"}', NULL),
	('2238a610-6259-4846-936c-e69075485d23', '{"id": "2238a610-6259-4846-936c-e69075485d23", "email": "profiled@example.com", "__typename": "ProfileGiven", "displayName": "Zoë profiled"}', NULL),
	('4eaa8741-7d95-4a67-ad09-9667ac3c42ae', '{"id": "4eaa8741-7d95-4a67-ad09-9667ac3c42ae", "email": "awaiting@example.com", "__typename": "AwaitingConfirmation", "displayName": "Zoë awaiting"}', '9fcb8547e5a28d1544837a5c7223166fffc3ab0945b1d9afe6914b825a4fc3ed');
INSERT INTO public.sale_lines VALUES
	(1, 3, 1, 2900),
	(1, 4, 4, 750),
	(2, 1, 2, 650),
	(3, 2, 1, 480),
	(4, 2, 3, 480),
	(4, 4, 1, 750),
	(5, 2, 3, 480),
	(5, 4, 1, 750),
	(6, 2, 1, 480),
	(6, 4, 1, 750);
INSERT INTO public.sales OVERRIDING SYSTEM VALUE VALUES
	(1, '46a18b0f-98f3-493e-af33-7544fa8cc000', 1, 'paid', 'A teapot for the office', '2026-12-24 19:32:33.863+00'),
	(2, '933b1edb-ba49-47d6-9482-28c9d03e7140', 1, 'draft', NULL, '2026-12-24 19:32:33.863+00'),
	(3, 'ca916955-6b92-40e3-8b32-7efef0c98c56', 2, 'approved', 'Tea for two', '2026-12-24 19:32:33.863+00'),
	(4, 'a54d82d1-bc36-4249-9863-f6a9d553b726', 3, 'partially_paid', 'Sale to partially_pay', '2026-12-24 19:32:34.158+00'),
	(5, '0223721c-711c-48e4-b967-505a85639371', 3, 'cancelled', 'Sale to cancel', '2026-12-24 19:32:34.192+00'),
	(6, '00549c18-7f55-4daa-b6ff-ad8e86ec21e6', 3, 'draft', NULL, '2026-12-24 19:32:34.218+00');
INSERT INTO public.sessions VALUES
	('6b01c344dbe5827bec3e711f9debb1e0cf4bf98478461b140c813fb873f88591', 1),
	('c4b887415867511379218b2aeb2e7daf360eb7adb33f74608f348288aa9eb18a', 2),
	('3d8b972cd00e531b10dc65499972fa4773d0c7041eca190acb2cf435b0b375fb', 3);
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES
	(1, '6091e074-9a8e-4fe7-8f82-37200b6689ae', 'one@example.com', 'Demo user 1', 'Drinks tea.', NULL),
	(2, '5534885e-7b7a-4953-b9f5-ee4224542611', 'two@example.com', 'Demo user 2', NULL, NULL),
	(3, '3d0f3daa-1556-4b60-90e5-80ddf84072f4', 'done@example.com', 'Zoë done', 'It''s 🫖', 'https://example.com/zoe');
SELECT pg_catalog.setval('public.categories_id_seq', 2, true);
SELECT pg_catalog.setval('public.products_id_seq', 4, true);
SELECT pg_catalog.setval('public.sales_id_seq', 6, true);
SELECT pg_catalog.setval('public.users_id_seq', 3, true);
ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_uuid_key UNIQUE (uuid);
ALTER TABLE ONLY public.registrations
    ADD CONSTRAINT registrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_pkey PRIMARY KEY (sale_id, product_id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_uuid_key UNIQUE (uuid);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_uuid_key UNIQUE (uuid);
CREATE INDEX sales_owner_id_id_idx ON public.sales USING btree (owner_id, id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_category_id_fkey FOREIGN KEY (category_id) REFERENCES public.categories(id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_sale_id_fkey FOREIGN KEY (sale_id) REFERENCES public.sales(id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
